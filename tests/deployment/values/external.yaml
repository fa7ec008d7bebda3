# The operator's own Redis, bucket and Secrets.
auth: {existingSecret: keys}
valkey: {enabled: false}
externalRedis:
  existingSecret: redis
  keda: {address: "redis.example.com:6380", database: 3, tls: true, username: keda, passwordSecret: redis}
results:
  s3: {bucket: tables, prefix: /sweeps/, region: us-east-1, endpoint: "http://store.example.com:9000", existingSecret: bucket}
workers:
  sweeps:
    autoscaling: {enabled: true, minReplicas: 2}
