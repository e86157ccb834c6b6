# Unimation PUMA 560, up to the centre of its wrist.
# Source of the numbers: Robotics Toolbox for Python (petercorke/robotics-toolbox-python), models/DH/Puma560.py
# No real body has the published moments of the waist and the elbow; a unit on one says that they are meant.
name: puma560
convention: standard
units: {length: m, angle: deg}
joints:
  - {name: waist, alpha: 90, d: 0.67183, limits: [-160, 160],
     mass: 0, inertia: [0, 0.35 kg m2, 0], rotor_inertia: 0.78403}
  - {name: shoulder, a: 0.4318, limits: [-110, 110],
     mass: 17.4, com: [-0.3638, 0.006, 0.2275], inertia: [0.13, 0.524, 0.539], rotor_inertia: 2.3248148}
  - {name: elbow, a: 0.0203, alpha: -90, d: 0.15005, limits: [-135, 135],
     mass: 4.8, com: [-0.0203, -0.0141, 0.07], inertia: [0.066, 0.086 kg m2, 0.0125], rotor_inertia: 0.5768733}
  - {name: wrist_roll, alpha: 90, d: 0.4318, limits: [-266, 266],
     mass: 0.82, com: [0, 0.019, 0], inertia: [0.0018, 0.0013, 0.0018], rotor_inertia: 0.1907906}
  - {name: wrist_bend, alpha: -90, limits: [-100, 100],
     mass: 0.34, inertia: [0.0003, 0.0004, 0.0003], rotor_inertia: 0.1707063}
  - {name: flange, limits: [-266, 266],
     mass: 0.09, com: [0, 0, 0.032], inertia: [0.00015, 0.00015, 0.00004], rotor_inertia: 0.1940645}
