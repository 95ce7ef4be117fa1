<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.graunt</groupId>
    <artifactId>graunt</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>mortality-experience</artifactId>
  <description>A book's own lives: exposures, actual over expected, credibility and graduation.</description>

  <properties>
    <module.name>org.graunt.experience</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>mortality-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>mortality-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
