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

  <!-- A module and not a test jar, which the launcher's build (-Dmaven.test.skip) would not make. -->
  <artifactId>graphmine-test-support</artifactId>
  <description>What the tests of several modules share: graphs, their oracle, and jobs run in process.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <!-- Provided, so that this module cannot change which jars the command gets, or their order. -->
    <dependency>
      <groupId>org.graphmine</groupId>
      <artifactId>graphmine-engine</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
