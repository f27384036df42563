<?xml version="1.0" encoding="UTF-8"?>
<!-- A job jar as Hadoop knows it: classes at the top, and the jars that they need in lib/. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>job</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>../LICENSE</source>
      <outputDirectory>META-INF</outputDirectory>
    </file>
    <!-- It also names the libraries that Hadoop brings. Each jar in lib/ keeps its own notices. -->
    <file>
      <source>target/THIRD-PARTY.txt</source>
      <outputDirectory>META-INF</outputDirectory>
    </file>
  </files>
  <dependencySets>
    <!-- Giraph submits whichever jar holds its classes, so they cannot be in lib/. -->
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.graphmine:*</include>
        <include>org.apache.giraph:*</include>
      </includes>
      <excludes>
        <exclude>org.graphmine:graphmine-cli</exclude>
        <exclude>org.graphmine:graphmine-report</exclude>
        <exclude>org.graphmine:graphmine-tumours</exclude>
      </excludes>
      <unpack>true</unpack>
    </dependencySet>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <outputDirectory>lib</outputDirectory>
      <!-- What Giraph and graphmine call. Hadoop brings Netty, ZooKeeper, logging and the rest. -->
      <includes>
        <include>com.esotericsoftware:*</include>
        <include>com.fasterxml.jackson.core:*</include>
        <include>com.github.luben:*</include>
        <include>com.google.guava:guava</include>
        <include>com.google.guava:failureaccess</include>
        <include>com.yammer.metrics:*</include>
        <include>commons-cli:*</include>
        <include>de.javakaffee:*</include>
        <include>io.airlift:*</include>
        <include>it.unimi.dsi:*</include>
        <include>net.iharder:*</include>
        <include>org.jodah:*</include>
        <include>org.apache.commons:commons-math</include>
        <include>org.apache.parquet:*</include>
        <include>org.codehaus.jackson:*</include>
        <include>org.json:*</include>
        <include>org.objenesis:*</include>
        <include>org.tukaani:*</include>
        <include>org.ow2.asm:*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
