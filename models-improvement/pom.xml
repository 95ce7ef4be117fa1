<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.graunt</groupId>
    <artifactId>graunt</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>models-improvement</artifactId>
  <description>The profession's projection models.</description>

  <properties>
    <module.name>org.graunt.improvement</module.name>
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
      <artifactId>mortality-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>mortality-io</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>closure-kannisto</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
