<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.graphmine</groupId>
    <artifactId>graphmine</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>graphmine-integration-tests</artifactId>
  <description>Tests of the built product.</description>

  <properties>
    <excluded.tags>cluster,slow</excluded.tags>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.graphmine</groupId>
      <artifactId>graphmine-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Only so that the archive, the job jar and the local cluster are built first. -->
    <dependency>
      <groupId>org.graphmine</groupId>
      <artifactId>graphmine-deploy</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.graphmine</groupId>
      <artifactId>graphmine-local-cluster</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.graphmine</groupId>
      <artifactId>graphmine-test-support</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <excludedGroups>${excluded.tags}</excludedGroups>
          <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</argLine>
          <properties>
            <configurationParameters>${junit.settings}</configurationParameters>
          </properties>
          <systemPropertyVariables>
            <graphmine.root>${maven.multiModuleProjectDirectory}</graphmine.root>
            <graphmine.repository>${settings.localRepository}</graphmine.repository>
            <graphmine.version>${project.version}</graphmine.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Adds the tests on a local HDFS and YARN cluster, and those that start many JVMs. -->
    <profile>
      <id>cluster</id>
      <properties>
        <!-- No test has this tag. JUnit's none() would exclude every test without a tag. -->
        <excluded.tags>nothing</excluded.tags>
      </properties>
    </profile>
  </profiles>
</project>
