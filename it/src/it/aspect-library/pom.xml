<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.morphweave.it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent/pom.xml</relativePath>
  </parent>

  <artifactId>aspect-library</artifactId>
  <packaging>pom</packaging>
  <description>A library of aspects, and two modules that are woven with it at the same time.</description>

  <modules>
    <module>aspects</module>
    <module>accounts</module>
    <module>reports</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>io.morphweave</groupId>
        <artifactId>morphweave-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>compile</goal>
              <goal>weave</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
