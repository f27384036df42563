<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.graphmine</groupId>
  <artifactId>graphmine-webgraph-class-path</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>
    Fetches WebGraph when a benchmark needs it. HyperBallPeer.java is run as a source file, so
    the build does not depend on WebGraph.
  </description>

  <dependencies>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>webgraph</artifactId>
      <version>3.6.12</version>
    </dependency>
  </dependencies>

  <build>
    <defaultGoal>dependency:build-classpath</defaultGoal>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <outputFile>${project.build.directory}/class-path</outputFile>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
