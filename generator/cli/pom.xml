<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.kinegen</groupId>
    <artifactId>kinegen-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>kinegen-cli</artifactId>
  <name>kinegen command line</name>
  <description>The kinegen command, as one jar.</description>

  <properties>
    <module.name>dev.kinegen.cli</module.name>
    <excluded.reports>browser | latex</excluded.reports>
    <excluded.gradle>gradle</excluded.gradle>
    <excluded.native>native</excluded.native>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.kinegen</groupId>
      <artifactId>kinegen-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.kinegen</groupId>
      <artifactId>kinegen-import</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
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
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/kinegen.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <transformers combine.children="append">
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.kinegen.cli.Main</mainClass>
                  <manifestEntries>
                    <Multi-Release>true</Multi-Release>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <excludedGroups>(${excluded.reports}) | (${excluded.gradle}) | (${excluded.native})</excludedGroups>
          <systemPropertyVariables>
            <kinegen.root>${kinegen.root}</kinegen.root>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The class-data archive, wherever the launcher can run. -->
    <profile>
      <id>archive</id>
      <activation>
        <os>
          <family>unix</family>
        </os>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>sh</executable>
                  <workingDirectory>${project.build.directory}</workingDirectory>
                  <outputFile>${project.build.directory}/archive/log.txt</outputFile>
                  <!-- A JVM that cannot make one does not fail the build. -->
                  <successCodes>0,1</successCodes>
                  <arguments>
                    <argument>${project.basedir}/src/main/make-archive.sh</argument>
                    <argument>${java.home}/bin/java</argument>
                    <argument>${kinegen.root}/samples/arms/ur5e.yaml</argument>
                    <argument>${kinegen.root}/samples/arms/stanford.yaml</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Adds the tests that need Chromium, Firefox, Poppler and pdflatex. -->
    <profile>
      <id>reports</id>
      <properties>
        <excluded.reports>none() &amp; any()</excluded.reports>
      </properties>
    </profile>

    <!-- Adds the tests that need Gradle. -->
    <profile>
      <id>gradle</id>
      <properties>
        <excluded.gradle>none() &amp; any()</excluded.gradle>
      </properties>
    </profile>

    <!-- Adds the tests that need check_urdf. -->
    <profile>
      <id>native</id>
      <properties>
        <excluded.native>none() &amp; any()</excluded.native>
      </properties>
    </profile>
  </profiles>
</project>
