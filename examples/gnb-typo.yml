cell_cfg:
  tdd_ul_dl_cfg:
    nof_dl_slots: 8
