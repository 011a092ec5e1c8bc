# Over gnb.yml: DDDSUUDDDD, which keeps the frame of an LTE neighbour
cell_cfg:
  tdd_ul_dl_cfg:
    dl_ul_tx_period: 6
    nof_dl_slots: 3
    pattern2:
      dl_ul_tx_period: 4
      nof_dl_slots: 4
      nof_dl_symbols: 0
      nof_ul_slots: 0
