{{- /* Valkey has none: a budget on a single pod would block every drain of its node. */}}
{{- range $component, $own := merge (pick .Values "api") .Values.workers }}
{{- if $own.disruptionBudget.enabled }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "hearthcalc.metadata" (list $ $component) | nindent 2 }}
spec:
  maxUnavailable: {{ $own.disruptionBudget.maxUnavailable }}
  selector:
    matchLabels:
      {{- include "hearthcalc.selector" (list $ $component) | nindent 6 }}
{{- end }}
{{- end }}
