<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <!-- Giraph's tasks coordinate through this ZooKeeper ensemble. -->
  <property><name>giraph.zkList</name><value>zk1.example.org:2181,zk2.example.org:2181,zk3.example.org:2181</value></property>
</configuration>
