Exception.refine "Spill".raise "wet floor" // expect error: uncaught-exception Spill wet floor
