packages:
  - packages/*
  - apps/*
  - testkit
  - checks/*

onlyBuiltDependencies: [esbuild]
verifyDepsBeforeRun: install

# The Hono adapter is tested on both majors, under aliases that a peer range cannot name.
peerDependencyRules:
  allowedVersions:
    "@hono/node-server@1>hono": "5"
