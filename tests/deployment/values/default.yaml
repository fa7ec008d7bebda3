# A plain `helm install`.
{}
