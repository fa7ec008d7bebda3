# Every option that the bundled Valkey goes with.
image:
  repository: team/hearthcalc
  digest: sha256:0000000000000000000000000000000000000000000000000000000000000000
imagePullSecrets: [{name: pull}]
auth:
  apiKeys: [first-test-key, second-test-key]
  callbackSecret: whsec_dGVzdC1zZWNyZXQtdGVzdC1zZWNyZXQtdGVzdA==
settings:
  HEARTHCALC_MAX_SWEEP_ROWS: 20000000
  HEARTHCALC_JOB_TIME_LIMIT_S: 120
  HEARTHCALC_CORS_ORIGINS: ["https://a.example.com", "https://b.example.com"]
  HEARTHCALC_CALLBACK_HOSTS: hooks.example.com
extraEnv: [{name: TZ, value: UTC}]
api:
  autoscaling: {enabled: true}
  disruptionBudget: {maxUnavailable: 25%}
  podAnnotations: {prometheus.io/scrape: "true"}
  nodeSelector: {pool: web}
workers:
  jobs:
    autoscaling: {enabled: true}
  sweeps:
    autoscaling: {enabled: true}
    tolerations: [{key: spot, operator: Exists}]
    affinity:
      nodeAffinity:
        preferredDuringSchedulingIgnoredDuringExecution:
          - weight: 1
            preference:
              matchExpressions: [{key: spot, operator: Exists}]
valkey:
  password: "0123456789"
  maxmemoryMb: 256
  persistence: {size: 2Gi, storageClass: fast}
results: {existingClaim: tables}
service:
  type: LoadBalancer
  annotations: {team: heating}
ingress:
  enabled: true
  className: traefik
  host: hearthcalc.example.com
  tlsSecret: certificate
  annotations: {team: heating}
serviceAccount:
  name: heating
  annotations: {team: heating}
