<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.graunt</groupId>
    <artifactId>graunt</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>mortality-guice</artifactId>
  <description>The Guice module that binds every extension by kind and name.</description>

  <properties>
    <module.name>org.graunt.guice</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>mortality-study</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <!-- Guice asks for a Guava with known faults. -->
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>33.4.8-jre</version>
      <exclusions>
        <exclusion>
          <groupId>com.google.errorprone</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.google.j2objc</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.google.guava</groupId>
          <artifactId>listenablefuture</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>mortality-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>models-leecarter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>models-coda</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <executions>
          <execution>
            <id>arrows-point-one-way</id>
            <configuration>
              <rules>
                <bannedDependencies>
                  <includes combine.children="append">
                    <include>com.google.inject</include>
                  </includes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
