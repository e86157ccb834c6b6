<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.kinegen</groupId>
    <artifactId>kinegen-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>kinegen-runtime</artifactId>
  <name>kinegen runtime</name>
  <description>All that a generated class needs: Java 8, no dependencies.</description>

  <properties>
    <module.name>dev.kinegen.runtime</module.name>
    <maven.compiler.release>8</maven.compiler.release>
    <maven.compiler.testRelease>17</maven.compiler.testRelease>
    <kinegen.root>${project.basedir}/..</kinegen.root>
    <nullaway.options>-XepOpt:NullAway:AnnotatedPackages=dev.kinegen</nullaway.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-geometry</artifactId>
      <version>4.0.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
