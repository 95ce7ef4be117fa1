<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.graunt</groupId>
    <artifactId>graunt</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>mortality-study</artifactId>
  <description>Study files, plugin loading, and turning names and options into a pipeline.</description>

  <properties>
    <module.name>org.graunt.study</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>mortality-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>mortality-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>mortality-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>mortality-experience</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.5</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>mortality-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
