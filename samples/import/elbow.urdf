<?xml version="1.0"?>
<!-- A three-joint elbow arm with a camera on its forearm. The numbers are illustrative. -->
<robot name="elbow">
  <link name="base"/>
  <link name="turret"/>
  <link name="upper_arm"/>
  <link name="forearm"/>
  <link name="hand"/>
  <link name="camera"/>
  <joint name="waist" type="continuous">
    <parent link="base"/>
    <child link="turret"/>
    <origin xyz="0 0 0.1"/>
    <axis xyz="0 0 1"/>
  </joint>
  <joint name="shoulder" type="revolute">
    <parent link="turret"/>
    <child link="upper_arm"/>
    <origin xyz="0 0 0.2" rpy="1.5708 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-1.8" upper="1.8" effort="50" velocity="2"/>
  </joint>
  <joint name="elbow" type="revolute">
    <parent link="upper_arm"/>
    <child link="forearm"/>
    <origin xyz="2.8e-17 0.4525 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-2.6" upper="2.6" effort="30" velocity="2"/>
  </joint>
  <joint name="hand_mount" type="fixed">
    <parent link="forearm"/>
    <child link="hand"/>
    <origin xyz="0 0.35 0" rpy="0 0 1.5708"/>
  </joint>
  <joint name="camera_mount" type="fixed">
    <parent link="forearm"/>
    <child link="camera"/>
    <origin xyz="0.05 0.2 0"/>
  </joint>
</robot>
