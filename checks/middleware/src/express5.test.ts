import express from 'express5'
import { expressSuite } from './express-suite.js'

expressSuite(express)
