{{/* Takes (list VARIABLE SECRET KEY). */}}
{{- define "hearthcalc.fromSecret" -}}
- name: {{ index . 0 }}
  valueFrom:
    secretKeyRef:
      name: {{ index . 1 | quote }}
      key: {{ index . 2 }}
{{- end }}

{{- define "hearthcalc.bucketUrl" -}}
s3://{{ list .bucket (trimAll "/" .prefix) | compact | join "/" }}?region={{ .region }}
{{- with .endpoint }}&scheme={{ (urlParse .).scheme }}&endpoint_override={{ (urlParse .).host }}{{ end }}
{{- end }}

{{/* What the API and the workers share. */}}
{{- define "hearthcalc.env" -}}
{{- $redisSecret := include "hearthcalc.redisSecret" . }}
{{- if .Values.valkey.enabled }}
{{ include "hearthcalc.fromSecret" (list "VALKEY_PASSWORD" $redisSecret "password") }}
- name: HEARTHCALC_REDIS_URL
  value: redis://:$(VALKEY_PASSWORD)@{{ include "hearthcalc.fullname" . }}-valkey:6379/0
{{- else }}
{{ include "hearthcalc.fromSecret" (list "HEARTHCALC_REDIS_URL" $redisSecret "url") }}
{{- end }}

{{- if or .Values.auth.existingSecret .Values.auth.callbackSecret }}
{{ include "hearthcalc.fromSecret" (list "HEARTHCALC_CALLBACK_SECRET" (include "hearthcalc.authSecret" .) "callback-secret") }}
      optional: {{ empty .Values.settings.HEARTHCALC_CALLBACK_HOSTS }}
{{- end }}

{{- $s3 := .Values.results.s3 }}
{{- if $s3.bucket }}
- name: HEARTHCALC_RESULTS_URL
  value: {{ include "hearthcalc.bucketUrl" $s3 | quote }}
{{- if $s3.existingSecret }}
{{- range list "AWS_ACCESS_KEY_ID" "AWS_SECRET_ACCESS_KEY" }}
{{ include "hearthcalc.fromSecret" (list . $s3.existingSecret .) }}
{{- end }}
{{- end }}
{{- else if .Values.results.existingClaim }}
- name: HEARTHCALC_RESULTS_URL
  value: /data/results
{{- end }}

{{- range $name, $value := .Values.settings }}
- name: {{ $name }}
  {{- if kindIs "slice" $value }}
  value: {{ join "," $value | quote }}
  {{- else if kindIs "string" $value }}
  value: {{ quote $value }}
  {{- else }}
  {{- /* Printed directly, 20000000 would become 2e+07. */}}
  value: {{ toJson $value | quote }}
  {{- end }}
{{- end }}
{{- with .Values.extraEnv }}
{{ toYaml . }}
{{- end }}
{{- end }}
