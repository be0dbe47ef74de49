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

  <artifactId>executions</artifactId>
  <description>Two executions of weave add up, whichever of them runs.</description>

  <properties>
    <skipWeb>false</skipWeb>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>io.morphweave</groupId>
        <artifactId>morphweave-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>compile</goal>
            </goals>
          </execution>
          <execution>
            <id>everywhere</id>
            <phase>compile</phase>
            <goals>
              <goal>weave</goal>
            </goals>
            <configuration>
              <only>Checking</only>
            </configuration>
          </execution>
          <execution>
            <id>web</id>
            <goals>
              <goal>weave</goal>
            </goals>
            <configuration>
              <skip>${skipWeb}</skip>
              <only>
                <aspect>Framing</aspect>
              </only>
              <includes>
                <include>web.**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
