self-hosted-runner:
  # The rig in examples/workflows/platforms.yml.
  labels: [hil]
