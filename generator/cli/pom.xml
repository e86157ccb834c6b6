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
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.kinegen</groupId>
      <artifactId>kinegen-core</artifactId>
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
        <!-- The launcher's class-data archive. It is a static one, since a dynamic one that is cut
             short crashes the JVM. A JVM that cannot make one does not fail the build. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <workingDirectory>${project.build.directory}</workingDirectory>
          <successCodes>0,1</successCodes>
        </configuration>
        <executions>
          <execution>
            <id>list-classes</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/archive/list.log</outputFile>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-XX:DumpLoadedClassList=archive/classes.txt</argument>
                <argument>-jar</argument>
                <argument>kinegen.jar</argument>
                <argument>generate</argument>
                <argument>--output=archive</argument>
                <argument>${kinegen.root}/samples/arms/ur5e.yaml</argument>
                <argument>${kinegen.root}/samples/arms/stanford.yaml</argument>
              </arguments>
            </configuration>
          </execution>
          <execution>
            <id>archive-classes</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/archive/dump.log</outputFile>
              <arguments>
                <argument>-Xshare:dump</argument>
                <argument>-XX:SharedClassListFile=archive/classes.txt</argument>
                <argument>-XX:SharedArchiveFile=kinegen.jsa</argument>
                <argument>--class-path=${project.build.directory}/kinegen.jar</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <excludedGroups>(${excluded.reports}) | (${excluded.gradle})</excludedGroups>
          <systemPropertyVariables>
            <kinegen.root>${kinegen.root}</kinegen.root>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Adds the tests that need Chromium and pdflatex. -->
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
  </profiles>
</project>
