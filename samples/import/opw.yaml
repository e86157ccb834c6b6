# A six-axis arm as MoveIt's OPW plugin takes it. The numbers are illustrative.
opw_kinematics_geometric_parameters: {a1: 0.1, a2: -0.12, b: 0, c1: 0.6, c2: 0.7, c3: 0.75, c4: 0.08}
opw_kinematics_joint_offsets: [0, 0, deg(-90), 0, 0, 0]
opw_kinematics_joint_sign_corrections: [1, 1, -1, 1, 1, -1]
