<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>laws</artifactId>
  <version>1.0</version>
  <description>A Graunt plugin with a small model and a law of old-age mortality.</description>

  <properties>
    <graunt.version>0.1.0</graunt.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.graunt</groupId>
        <artifactId>graunt-bom</artifactId>
        <version>${graunt.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- Graunt supplies these two, and the toolkit that comes with the core, when it loads the jar. -->
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>mortality-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>mortality-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>mortality-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
    </plugins>
  </build>
</project>
