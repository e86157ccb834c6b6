<?xml version="1.0"?>
<!-- A boom whose linkage keeps its tray level. The numbers are illustrative. -->
<robot name="four-bar">
  <link name="base"/>
  <link name="boom">
    <inertial>
      <origin xyz="0.3 0 0" rpy="0 1.5708 0"/>
      <mass value="2.4"/>
      <inertia ixx="0.072" iyy="0.072" izz="0.002" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <link name="tray">
    <inertial>
      <origin xyz="0.1 0 0"/>
      <mass value="0.8"/>
      <inertia ixx="0.003" iyy="0.003" izz="0.006" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="lift" type="revolute">
    <parent link="base"/>
    <child link="boom"/>
    <origin xyz="0 0 0.5"/>
    <axis xyz="0 -1 0"/>
    <limit lower="-0.6" upper="1.1" effort="40" velocity="2"/>
  </joint>
  <joint name="level" type="continuous">
    <parent link="boom"/>
    <child link="tray"/>
    <origin xyz="0.6 0 0"/>
    <axis xyz="0 -1 0"/>
    <mimic joint="lift" multiplier="-1"/>
  </joint>
</robot>
