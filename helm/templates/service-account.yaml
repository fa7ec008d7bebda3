{{- if .Values.serviceAccount.create }}
{{- $metadata := include "hearthcalc.metadata" (list . "identity") | fromYaml }}
{{- $_ := set $metadata "name" (include "hearthcalc.serviceAccount" .) }}
{{- $_ = set $metadata "annotations" .Values.serviceAccount.annotations -}}
apiVersion: v1
kind: ServiceAccount
metadata:
  {{- toYaml $metadata | nindent 2 }}
automountServiceAccountToken: false
{{- end }}
