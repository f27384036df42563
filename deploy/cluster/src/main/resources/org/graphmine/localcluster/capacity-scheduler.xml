<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <property><name>yarn.scheduler.capacity.root.queues</name><value>default,small</value></property>
  <property><name>yarn.scheduler.capacity.root.default.capacity</name><value>83</value></property>
  <property><name>yarn.scheduler.capacity.root.default.maximum-capacity</name><value>100</value></property>
  <property><name>yarn.scheduler.capacity.root.default.user-limit-factor</name><value>2</value></property>

  <!-- About 2 GB: for seeing what becomes of a job that can never fit. -->
  <property><name>yarn.scheduler.capacity.root.small.capacity</name><value>17</value></property>
  <property><name>yarn.scheduler.capacity.root.small.maximum-capacity</name><value>17</value></property>

  <property><name>yarn.scheduler.capacity.maximum-am-resource-percent</name><value>0.5</value></property>
  <property><name>yarn.scheduler.capacity.node-locality-delay</name><value>-1</value></property>
  <property><name>yarn.scheduler.capacity.per-node-heartbeat.maximum-offswitch-assignments</name><value>100</value></property>

  <!-- The node's heartbeats are quick. A thread that schedules between them only takes processor time. -->
  <property><name>yarn.scheduler.capacity.schedule-asynchronously.enable</name><value>false</value></property>
</configuration>
