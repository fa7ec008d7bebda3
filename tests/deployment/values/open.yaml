# As little as can be, on a cluster that picks the user ids.
auth: {allowUnauthenticated: true}
valkey: {enabled: false}
externalRedis: {url: "redis://redis:6379/0"}
api: {replicas: 1, disruptionBudget: {enabled: false}}
workers:
  jobs: {replicas: 1, disruptionBudget: {enabled: false}}
  sweeps: {replicas: 1, disruptionBudget: {enabled: false}}
serviceAccount: {create: false}
podSecurityContext: {runAsUser: null, runAsGroup: null, fsGroup: null}
