PSNoise.Bench.PeerBenchmark.Run();
