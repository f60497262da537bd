import express from 'express'
import { expressSuite } from './express-suite.js'

expressSuite(express)
