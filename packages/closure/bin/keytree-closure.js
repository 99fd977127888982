#!/usr/bin/env node
// Package managers link a command at install time, when `dist` may not have been built yet.
import process from 'node:process';
import { runCommand } from '../dist/command.js';

process.exitCode = await runCommand(process.argv.slice(2));
