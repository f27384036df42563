<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <!-- The least that a client needs. Better: copy your cluster's own folder, and add giraph-site.xml. -->
  <property><name>fs.defaultFS</name><value>hdfs://namenode.example.org:8020</value></property>
</configuration>
