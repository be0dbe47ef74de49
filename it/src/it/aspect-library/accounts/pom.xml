<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.morphweave.it</groupId>
    <artifactId>aspect-library</artifactId>
    <version>1</version>
  </parent>

  <artifactId>accounts</artifactId>

  <dependencies>
    <dependency>
      <groupId>io.morphweave.it</groupId>
      <artifactId>aspects</artifactId>
      <version>1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.morphweave</groupId>
        <artifactId>morphweave-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>report</id>
            <goals>
              <goal>explain</goal>
            </goals>
            <configuration>
              <format>html</format>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
