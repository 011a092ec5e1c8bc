# Over gnb-two-patterns.yml: a PRACH in subframe 7, which that pattern has as uplink
cell_cfg:
  prach:
    prach_config_index: 158
