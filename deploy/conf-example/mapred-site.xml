<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <property><name>mapreduce.framework.name</name><value>yarn</value></property>
  <property><name>mapreduce.jobhistory.address</name><value>history.example.org:10020</value></property>
  <!-- Where Hadoop is installed on the nodes. -->
  <property><name>yarn.app.mapreduce.am.env</name><value>HADOOP_MAPRED_HOME=/opt/hadoop</value></property>
  <property><name>mapreduce.map.env</name><value>HADOOP_MAPRED_HOME=/opt/hadoop</value></property>
  <!-- Giraph's workers and its master are map tasks. The queue must hold them all at once. -->
  <property><name>mapreduce.job.queuename</name><value>default</value></property>
  <property><name>mapreduce.map.memory.mb</name><value>16384</value></property>
  <property><name>mapreduce.map.cpu.vcores</name><value>4</value></property>
</configuration>
