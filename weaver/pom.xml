<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.morphweave</groupId>
    <artifactId>morphweave-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>morphweave-weaver</artifactId>
  <description>Weaves compiled aspects into class files.</description>

  <dependencies>
    <dependency>
      <groupId>io.morphweave</groupId>
      <artifactId>morphweave-typesystem</artifactId>
    </dependency>
    <dependency>
      <groupId>io.morphweave</groupId>
      <artifactId>morphweave-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.javassist</groupId>
      <artifactId>javassist</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The agent joins the program's class path, so all but the runtime, which woven code calls, is relocated. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <id>agent</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <shadedArtifactAttached>true</shadedArtifactAttached>
              <shadedClassifierName>agent</shadedClassifierName>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <relocations>
                <relocation>
                  <pattern>javassist</pattern>
                  <shadedPattern>io.morphweave.agent.javassist</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>io.morphweave.typesystem</pattern>
                  <shadedPattern>io.morphweave.agent.typesystem</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>io.morphweave.weaver</pattern>
                  <shadedPattern>io.morphweave.agent.weaver</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>**/module-info.class</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>org.javassist:javassist</artifact>
                  <!-- Unused, and the only parts that touch Unsafe. -->
                  <excludes>
                    <exclude>javassist/tools/**</exclude>
                    <exclude>javassist/util/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <manifestEntries>
                    <Premain-Class>io.morphweave.agent.weaver.internal.agent.Agent</Premain-Class>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
