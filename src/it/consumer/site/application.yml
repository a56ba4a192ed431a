server:
  address: 127.0.0.1
  forward-headers-strategy: framework
  request.header.forwarded.use-prefix: true
spring:
  task.execution.pool.core-size: 1
  threads.virtual.enabled: true
  mvc.problemdetails.enabled: true
  webflux.problemdetails.enabled: true
management.endpoints.web.exposure.include: i18n,metrics
cldr:
  time-zone: UTC
  web.sources: [path, query, cookie, header]
