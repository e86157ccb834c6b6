convention: standard
joints: [{a: l1}]
