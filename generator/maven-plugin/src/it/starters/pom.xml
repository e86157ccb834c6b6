<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>test</groupId>
  <artifactId>starters</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <!-- setup.groovy makes these, as `kinegen init` does. -->
  <modules>
    <module>planar</module>
    <module>scara</module>
    <module>six-axis</module>
    <module>modified</module>
    <module>double-jointed</module>
    <module>elevator</module>
    <module>turret</module>
    <module>palletizer</module>
  </modules>
</project>
