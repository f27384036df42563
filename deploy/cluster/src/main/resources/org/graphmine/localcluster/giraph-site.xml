<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <property><name>giraph.zkList</name><value>127.0.0.1:@{zookeeper.port}</value></property>
</configuration>
