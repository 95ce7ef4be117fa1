<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.graunt</groupId>
    <artifactId>graunt</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>mortality-workbench</artifactId>
  <description>A local page on which to build a study and see its results.</description>

  <properties>
    <module.name>org.graunt.workbench</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>mortality-study</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>mortality-report</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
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
  </dependencies>
</project>
