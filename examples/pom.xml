<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.graunt</groupId>
    <artifactId>graunt</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>example-checks</artifactId>
  <packaging>pom</packaging>
  <description>Builds the two example projects against installed artifacts, and runs the plugin from the zip.</description>

  <properties>
    <runner>true</runner>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <unpacked>${project.build.directory}/a path with spaces</unpacked>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>graunt-bom</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>mortality-testkit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graunt</groupId>
      <artifactId>app-runner</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.9.1</version>
        <configuration>
          <projectsDirectory>${project.basedir}</projectsDirectory>
          <pomIncludes>
            <pomInclude>plugin/pom.xml</pomInclude>
            <pomInclude>embedding/pom.xml</pomInclude>
          </pomIncludes>
          <cloneProjectsTo>${project.build.directory}/projects</cloneProjectsTo>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <goals>
            <goal>verify</goal>
          </goals>
        </configuration>
        <executions>
          <execution>
            <phase>integration-test</phase>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>run-the-plugin-from-the-zip</id>
            <phase>verify</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${unpacked}"/>
                <unzip src="${project.basedir}/../app-runner/target/graunt-${project.version}.zip" dest="${unpacked}"/>
                <exec executable="sh" osfamily="unix" dir="${unpacked}" failonerror="true">
                  <arg line="graunt-${project.version}/graunt demo --data-only --out ."/>
                </exec>
                <exec executable="sh" osfamily="unix" dir="${unpacked}" failonerror="true">
                  <arg line="graunt-${project.version}/graunt forecast demo.csv --model gompertz --ages 55-89 --closure beard --paths 500 --save-fit"/>
                  <arg line="--plugins ../projects/plugin/target"/>
                </exec>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
