<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>test</groupId>
  <artifactId>robot</artifactId>
  <version>1</version>
  <!-- setup.groovy puts the snippet from docs/maven.md here. -->
</project>
