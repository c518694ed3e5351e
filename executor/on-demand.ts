/* eslint-disable @typescript-eslint/no-require-imports -- a static import would load these at start-up */
import type * as Cluster from './cluster';
import type * as Jdbc from './connectors/jdbc';
import type * as Kafka from './connectors/kafka';
import type * as MysqlCdc from './connectors/mysql-cdc';
import type * as Disk from './state/disk';
import type * as Hdfs from './storage/hdfs';
import type * as S3 from './storage/s3';
import type * as Ttl from './ttl';

/** The parts that a job on local files does not use. Loading code is most of a short run. */
export const onDemand = {
  cluster: () => require('./cluster') as typeof Cluster,
  disk: () => require('./state/disk') as typeof Disk,
  hdfs: () => require('./storage/hdfs') as typeof Hdfs,
  jdbc: () => require('./connectors/jdbc') as typeof Jdbc,
  kafka: () => require('./connectors/kafka') as typeof Kafka,
  mysqlCdc: () => require('./connectors/mysql-cdc') as typeof MysqlCdc,
  s3: () => require('./storage/s3') as typeof S3,
  ttl: () => require('./ttl') as typeof Ttl,
};
