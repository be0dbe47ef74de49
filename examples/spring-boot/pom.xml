<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>3.5.16</version>
    <relativePath/>
  </parent>

  <groupId>com.example</groupId>
  <artifactId>quotes</artifactId>
  <version>1.0</version>
  <description>A web service whose methods report their time in a response header.</description>

  <properties>
    <morphweave.version>0.1.0-SNAPSHOT</morphweave.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-web</artifactId>
    </dependency>
    <dependency>
      <groupId>io.morphweave</groupId>
      <artifactId>morphweave-runtime</artifactId>
      <version>${morphweave.version}</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>quotes</finalName>
    <plugins>
      <plugin>
        <groupId>io.morphweave</groupId>
        <artifactId>morphweave-maven-plugin</artifactId>
        <version>${morphweave.version}</version>
        <executions>
          <execution>
            <id>compile</id>
            <goals>
              <goal>compile</goal>
            </goals>
          </execution>
          <execution>
            <id>weave</id>
            <goals>
              <goal>weave</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Compiles the aspect, and leaves the weaving to the agent or the command line. -->
    <profile>
      <id>unwoven</id>
      <build>
        <directory>${project.basedir}/target/unwoven</directory>
        <plugins>
          <plugin>
            <groupId>io.morphweave</groupId>
            <artifactId>morphweave-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>weave</id>
                <phase>none</phase>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
