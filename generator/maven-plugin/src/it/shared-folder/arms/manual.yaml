name: manual
convention: standard
joints: [{a: 4}]
