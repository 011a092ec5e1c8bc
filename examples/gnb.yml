# The cell of an srsRAN or OCUDU gNB
cell_cfg:
  dl_arfcn: 632628
  band: 78
  common_scs: 30
  ssb:
    ssb_period: 20
  pucch:
    min_k1: 4
  pusch:
    min_k2: 4
  tdd_ul_dl_cfg:
    dl_ul_tx_period: 10
    nof_dl_slots: 7
    nof_dl_symbols: 6
    nof_ul_slots: 2
    nof_ul_symbols: 4
