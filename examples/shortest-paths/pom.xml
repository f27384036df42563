<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own. Run `mvn install` in graphmine's root first, and then here:
       mvn -q compile exec:java
       mvn -q compile exec:java -Dexec.args="../rmat-10.txt 0 2"    (graph, source, workers)
-->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.graphmine.examples</groupId>
  <artifactId>shortest-paths</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <exec.args>../bow-tie.txt west</exec.args>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- The versions of Giraph's and Hadoop's libraries that work together. -->
      <dependency>
        <groupId>org.graphmine</groupId>
        <artifactId>graphmine</artifactId>
        <version>0.1.0</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.graphmine</groupId>
      <artifactId>graphmine-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.2</version>
        <configuration>
          <mainClass>org.graphmine.examples.Main</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
