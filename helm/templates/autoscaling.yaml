{{- $fullname := include "hearthcalc.fullname" . }}
{{- with .Values.api.autoscaling }}
{{- if .enabled }}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  {{- include "hearthcalc.metadata" (list $ "api") | nindent 2 }}
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: {{ $fullname }}-api}
  minReplicas: {{ .minReplicas }}
  maxReplicas: {{ .maxReplicas }}
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: {{ .targetCPUUtilizationPercentage }}}
{{- end }}
{{- end }}

{{- $redis := .Values.externalRedis.keda }}
{{- if .Values.valkey.enabled }}
{{- /* KEDA asks from a namespace of its own. */}}
{{- $address := printf "%s-valkey.%s.svc:6379" $fullname .Release.Namespace }}
{{- $redis = dict "address" $address "database" 0 "tls" false "passwordSecret" (include "hearthcalc.redisSecret" .) }}
{{- end }}

{{- range $queue, $worker := .Values.workers }}
{{- if $worker.autoscaling.enabled }}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  {{- include "hearthcalc.metadata" (list $ $queue) | nindent 2 }}
spec:
  scaleTargetRef:
    name: {{ $fullname }}-{{ $queue }}
  minReplicaCount: {{ $worker.autoscaling.minReplicas }}
  maxReplicaCount: {{ $worker.autoscaling.maxReplicas }}
  triggers:
    - type: {{ empty $redis.sentinels | ternary "redis" "redis-sentinel" }}
      {{- /* AverageValue asks for depth / target pods, which one sweep would hold at two.
             Value multiplies the pods by depth / target for as long as chunks wait. */}}
      metricType: {{ eq $queue "sweeps" | ternary "Value" "AverageValue" }}
      metadata:
        {{- if $redis.sentinels }}
        addresses: {{ join "," $redis.sentinels | quote }}
        sentinelMaster: {{ quote $redis.sentinelMaster }}
        {{- else }}
        address: {{ quote $redis.address }}
        {{- end }}
        databaseIndex: {{ quote $redis.database }}
        enableTLS: {{ quote $redis.tls }}
        {{- with $redis.username }}
        username: {{ quote . }}
        {{- end }}
        listName: hearthcalc:queue:{{ $queue }}
        listLength: {{ int $worker.autoscaling.targetQueueDepth | quote }}
      {{- if or $redis.passwordSecret $redis.sentinelPasswordSecret }}
      authenticationRef:
        name: {{ $fullname }}-{{ $queue }}
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  {{- include "hearthcalc.metadata" (list $ $queue) | nindent 2 }}
spec:
  secretTargetRef:
    {{- with $redis.passwordSecret }}
    - {parameter: password, name: {{ quote . }}, key: password}
    {{- end }}
    {{- with $redis.sentinelPasswordSecret }}
    - {parameter: sentinelPassword, name: {{ quote . }}, key: password}
    {{- end }}
      {{- end }}
{{- end }}
{{- end }}
